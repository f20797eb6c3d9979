import { loadKernel } from '@polypatch/occt';

const kernel = await loadKernel();
new kernel.BRepPrimAPI_MakeBox_2(1, 1, 1).Shape();
