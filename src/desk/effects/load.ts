// Importing this gives effect parameters their meaning. In the page, only code that loads on demand may.
import { effectOf } from './catalogue/index.ts';
import { provideCatalogue } from './typed.ts';

provideCatalogue(effectOf);
