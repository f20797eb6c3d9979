import { PatchGeometry } from '@polypatch/three';
import { LineCurve3, Vector3 } from 'three';

const corners = [new Vector3(0, 0, 0), new Vector3(1, 0, 1), new Vector3(1, 1, 0), new Vector3(0, 1, 1)];
const saddle = new PatchGeometry(corners.map((corner, i) => new LineCurve3(corner, corners[(i + 1) % 4])));
console.log(saddle.getAttribute('position').count > corners.length);
