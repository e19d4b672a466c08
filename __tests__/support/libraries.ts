/** Python that puts these files on the import path outside the student's folder, where libraries lie. */
export const installing = (files: Record<string, string>): string => `import pathlib, sys, tempfile
site = pathlib.Path(tempfile.mkdtemp())
for name, text in ${JSON.stringify(files)}.items():
    (site / name).parent.mkdir(exist_ok=True)
    (site / name).write_text(text)
sys.path.insert(0, str(site))
`;
