/** Excel shows an add-in only its own settings, but will hand it the whole file, where those of other copies are. */
import { Package } from "../hosts/file/xlsx/package";
import { readSettings } from "../hosts/file/xlsx/settings";
import { mainPartOf } from "../hosts/file/xlsx/workbook-part";
import { readZip } from "../hosts/file/zip";

export async function settingsInFile(): Promise<Map<string, string>> {
  const parts = new Package(readZip(await bytesOfWorkbook()));
  return new Map(Object.entries(readSettings(parts, mainPartOf(parts) ?? "")));
}

async function bytesOfWorkbook(): Promise<Uint8Array> {
  const file = await resultOf<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, filled = 0; index < file.sliceCount; index++) {
      const slice = await resultOf<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(slice.data as number[], filled);
      filled += slice.size;
    }
    return bytes;
  } finally {
    file.closeAsync();
  }
}

function resultOf<Value>(call: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    call(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );
}
