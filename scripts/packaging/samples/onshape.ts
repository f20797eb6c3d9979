import { formatDocumentUrl, parseDocumentUrl } from '@polypatch/onshape';

const url = `https://cad.onshape.com/documents/${'a'.repeat(24)}/w/${'b'.repeat(24)}/e/${'c'.repeat(24)}`;
console.log(formatDocumentUrl(parseDocumentUrl(url)) === url);
