import { isBuiltin } from 'node:module';
import path from 'node:path';
import { root } from './shell.js';

/** The folder of src/ that holds a file: "." for src/ itself, ".." outside it. */
function folderOf(file) {
  const [first, ...rest] = path.relative(path.join(root, 'src'), file).split(path.sep);
  return rest.length === 0 && path.extname(first) ? '.' : first;
}

function reaches(folders, from, to) {
  return from === to || folders[from].imports.some((next) => reaches(folders, next, to));
}

function refusal(folders, packageOwners, file, source) {
  const from = folderOf(file);
  if (!folders[from]) return `src/${from} is not in the table of folders in eslint.config.js.`;
  if (/^[./]/.test(source)) {
    const target = path.resolve(path.dirname(file), source);
    if (folders[from].node && target === path.join(root, 'package.json')) return undefined;
    const to = folderOf(target);
    return reaches(folders, from, to) ? undefined : `src/${from} may not import from src/${to}.`;
  }
  if (isBuiltin(source) || source.startsWith('node:')) {
    return folders[from].node ? undefined : `src/${from} runs in the browser and may not import ${source}.`;
  }
  if (folders[from].packages === false) return `src/${from} is published alone and may import no package.`;
  const owners = packageOwners[source.split('/')[0]];
  return owners && !owners.includes(from) ? `${source} stays behind src/${owners[0]}.` : undefined;
}

/** An ESLint rule that judges an import by the file it resolves to, however the path is spelled. */
export function importBoundaries(folders, packageOwners) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const check = ({ source }) => {
        if (typeof source?.value !== 'string') return;
        const message = refusal(folders, packageOwners, context.filename, source.value);
        if (message) context.report({ node: source, message });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
        TSImportType: check,
      };
    },
  };
}
