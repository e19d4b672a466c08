import { restoreCache, saveCache } from "@actions/cache";

/** Whether the folder was saved, or found and restored. The library logs its faults as commands. */
export async function transfer(isSave: boolean, folder: string, key: string): Promise<boolean> {
  return isSave ? (await saveCache([folder], key)) !== -1 : (await restoreCache([folder], key)) === key;
}
