import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { Icon, Toggle } from '../../../controls/index.ts';
import type { Strip } from '../../../desk/family.ts';
import { dcasOf, isInGroup, maskOf, withGroup } from '../../../desk/groups.ts';
import { useFamily, useEngineerLocked, useMixer, useValue } from '../../../store/context.ts';
import { spillPath } from '../../mixer/mixer-path.ts';
import { Panel } from '../../parameters/Panel.tsx';
import { useStripLook } from '../../parameters/useStripLook.ts';
import type { PageProps } from '../pages.ts';
import styles from './GroupsPage.module.css';

interface MembershipProps {
  /** The member's mask. */
  address: string;
  group: number;
  label: string;
  style?: CSSProperties;
  children: ReactNode;
}

function Membership({ address, group, children, ...rest }: MembershipProps): ReactElement {
  const mixer = useMixer();
  const mask = useValue(address);
  const isMember = isInGroup(mask, group);
  return (
    <Toggle
      {...rest}
      className={styles.membership}
      address={address}
      pressed={mask === undefined ? undefined : isMember}
      disabled={useEngineerLocked()}
      onChange={(joins) => {
        // The mask as it is now, not as it was drawn: another finger may just have changed a bit.
        const now = mixer.read(address);
        if (typeof now === 'number') mixer.set(address, withGroup(now, group, joins));
      }}
    >
      {children}
    </Toggle>
  );
}

/** A strip's place in a DCA, named for whichever of the two the page is not about. */
function DcaMembership({
  member,
  dca,
  shown,
}: {
  member: Strip;
  dca: Strip;
  shown: Strip;
}): ReactElement | null {
  const address = maskOf(useFamily(), member, 'dca');
  const [memberLook, dcaLook] = [useStripLook(member), useStripLook(dca)];
  const { name, style } = shown === dca ? dcaLook : memberLook;
  if (!address) return null;
  return (
    <Membership
      address={address}
      group={dca.number}
      label={`${memberLook.title} in ${dcaLook.title}`}
      style={style}
    >
      <small>{shown.short}</small> <span>{name}</span>
    </Membership>
  );
}

function DcaMembers({ strip: dca }: PageProps): ReactElement {
  const family = useFamily();
  const candidates = [...family.strips.values()].filter((strip) => maskOf(family, strip, 'dca'));
  return (
    <Panel
      title="Members"
      action={
        <a className={styles.spill} href={`#${spillPath(dca)}`}>
          <Icon name="faders" /> Spill onto the faders
        </a>
      }
    >
      <div className={styles.members}>
        {candidates.map((member) => (
          <DcaMembership key={member.root} member={member} dca={dca} shown={member} />
        ))}
      </div>
    </Panel>
  );
}

function MuteMembership({ strip, group }: PageProps & { group: number }): ReactElement | null {
  const family = useFamily();
  const address = maskOf(family, strip, 'mute');
  const isMuted = useValue(family.muteGroups[group - 1]) === 1;
  const { title } = useStripLook(strip);
  if (!address) return null;
  return (
    <Membership
      address={address}
      group={group}
      label={`${title} in mute group ${group}${isMuted ? ', muted now' : ''}`}
    >
      <span>Group {group}</span> {isMuted && <small>muted now</small>}
    </Membership>
  );
}

export function GroupsPage({ strip }: PageProps): ReactElement {
  const family = useFamily();
  if (strip.kind === 'dca') return <DcaMembers strip={strip} />;
  return (
    <div className={styles.page}>
      <Panel title="DCAs">
        <div className={styles.groups}>
          {dcasOf(family).map((dca) => (
            <DcaMembership key={dca.root} member={strip} dca={dca} shown={dca} />
          ))}
        </div>
      </Panel>
      <Panel title="Mute groups">
        <div className={styles.groups}>
          {family.muteGroups.map((address, index) => (
            <MuteMembership key={address} strip={strip} group={index + 1} />
          ))}
        </div>
      </Panel>
    </div>
  );
}
