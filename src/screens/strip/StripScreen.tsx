import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { useIsPhone, useMediaQuery } from '../../hooks/index.ts';
import { useFamily } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import { ViewTitle } from '../app/ViewTitle.tsx';
import { StripMeter } from '../meters/StripMeter.tsx';
import { lastMixerPath } from '../mixer/mixer-path.ts';
import { MixerStrip } from '../mixer/MixerStrip.tsx';
import { MuteButton } from '../mixer/StripParts.tsx';
import { ParameterSlider, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import { PageBody } from './PageBody.tsx';
import { pagesOf } from './pages.ts';
import { stripAt, stripPath } from './strip-path.ts';
import styles from './StripScreen.module.css';

let lastPageId = 'eq';

function rememberPage(id: string): void {
  lastPageId = id;
}

function Neighbour({
  strip,
  side,
  pageId,
}: {
  strip: Strip;
  side: 'left' | 'right';
  pageId?: string;
}): ReactElement {
  const all = [...useFamily().strips.values()];
  const neighbour = all.at((all.indexOf(strip) + (side === 'left' ? -1 : 1)) % all.length) ?? strip;
  const label = `${side === 'left' ? 'Previous' : 'Next'} strip, ${neighbour.label}`;
  return (
    <a className={styles.step} href={`#${stripPath(neighbour, pageId)}`} aria-label={label}>
      <Icon name={side} />
    </a>
  );
}

function StripPages({ strip, pageId }: { strip: Strip; pageId: string }): ReactElement {
  const pages = pagesOf(strip, useFamily());
  const page = pages.find(({ id }) => id === pageId) ?? pages[0];
  const look = useStripLook(strip);
  const isPhone = useIsPhone();
  // At this height the mixer's strips drop their solo and pan.
  const isShort = useMediaQuery('(max-height: 560px)');
  useEffect(() => rememberPage(pageId), [pageId]);
  return (
    <div className={styles.screen} style={look.style}>
      <ViewTitle text={`${look.title} ${page?.label}`} />
      <div className={styles.title}>
        <a className={styles.step} href={`#${lastMixerPath()}`}>
          <Icon name="faders" /> Mixer
        </a>
        <Neighbour strip={strip} side="left" pageId={pageId} />
        <h2>
          <small>{strip.label}</small> {look.name}
        </h2>
        <Neighbour strip={strip} side="right" pageId={pageId} />
      </div>
      <nav className={styles.tabs} aria-label="Strip pages">
        {pages.map(({ id, label }) => (
          <a key={id} href={`#${stripPath(strip, id)}`} aria-current={id === page?.id ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <div key={strip.root} className={styles.level}>
        {isPhone ? (
          <>
            <MuteButton strip={strip} />
            {isShort && (
              <ParameterToggle address={strip.solo} tone="solo">
                Solo
              </ParameterToggle>
            )}
            {isShort && strip.pan && (
              <ParameterSlider className={styles.pan} address={strip.pan} variant="compact" />
            )}
            <ParameterSlider
              className={styles.fader}
              address={strip.fader}
              variant="large"
              meter={<StripMeter strip={strip} orientation="horizontal" />}
            />
          </>
        ) : (
          <MixerStrip strip={strip} />
        )}
      </div>
      <div key={`${strip.root}/${page?.id}`} className={styles.page} data-strip-page={strip.root}>
        {page && <PageBody id={page.id} strip={strip} />}
      </div>
    </div>
  );
}

export function StripScreen({ rest }: ViewProps): ReactElement {
  const { strip, pageId = lastPageId } = stripAt(useFamily(), rest);
  if (strip) return <StripPages strip={strip} pageId={pageId} />;
  return (
    <p className={styles.missing}>
      This desk has no such strip. <a href="#/">Back to the mixer</a>
    </p>
  );
}
