version: 1
title: Data files
python:
  version: ">=3.10"
  requirements: [numpy, pandas, matplotlib, openpyxl, ipython, pytest]
protected: [data]
tasks:
  - id: modes
    title: File modes
    file: wells.py
    checks:
      - name: reads lines
        setup: &notes |
          import pathlib
          pathlib.Path("notes.txt").write_text("DRAFT notes\nwell 2 was dry\n")
        eval: read_lines("notes.txt")
        expect: { equals: [DRAFT notes, well 2 was dry] }
        hint: Each line of a file ends with `"\n"`, the last one too. The list should hold the text alone.
      - name: writing replaces the old lines
        setup: *notes
        eval: write_lines("notes.txt", ["rain", "sun"])
        expect: { files: { notes.txt: { equals: "rain\nsun" } } }
        hint: Which mode empties the file first? Each line needs its own `"\n"`.
      - name: appending keeps the old lines
        setup: *notes
        eval: append_line("notes.txt", "pump fixed")
        expect: { files: { notes.txt: { equals: "DRAFT notes\nwell 2 was dry\npump fixed" } } }
        hint: One mode empties the file as it opens it. Another writes at its end.
      - name: each appended line is a line of its own
        eval: (append_line("new.txt", "rain"), append_line("new.txt", "sun"))
        expect: { files: { new.txt: { equals: "rain\nsun" } } }
        hint: The mode must keep what is there, and the line must end with `"\n"`.
      - name: marks a draft as final
        setup: *notes
        eval: mark_final("notes.txt")
        expect: { files: { notes.txt: { equals: "FINAL notes\nwell 2 was dry" } } }
        hint: Reading moves your position in the file. `file.seek(0)` goes back to the start.

  - id: with
    title: Opening files with `with`
    file: wells.py
    checks:
      - { name: read_lines uses with, points: 0.25, source: { in: read_lines, require: [with] } }
      - { name: write_lines uses with, points: 0.25, source: { in: write_lines, require: [with] } }
      - { name: append_line uses with, points: 0.25, source: { in: append_line, require: [with] } }
      - { name: mark_final uses with, points: 0.25, source: { in: mark_final, require: [with] } }

  - id: csv
    title: From tabs to CSV
    file: wells.py
    checks:
      - name: converts a table
        points: 2
        setup: |
          import pathlib
          pathlib.Path("small.tsv").write_text("0.4\t12.1\n1.1\t1.0\n30.5\t2.0\n")
        eval: table_to_csv("small.tsv", "small.csv")
        expect:
          files:
            small.csv:
              header: false
              equals: [[.nan, 12.1], [1.1, .nan], [30.5, 2]]
              contains: ["nan,"]
        hint: Compare numbers, not text, and remember that exactly 1.0 becomes `nan` too.

  - id: arrays
    title: Arrays
    file: wells.py
    checks:
      - name: loads a table
        setup: |
          import pathlib
          pathlib.Path("small.csv").write_text("2,10,nan\n4,20,6\n")
        eval: load_table("small.csv")
        expect: { type: ndarray, equals: [[2, 10, .nan], [4, 20, 6]] }
        hint: "`np.loadtxt` splits at white space unless you name a `delimiter`."
      - name: uses loadtxt
        points: 0.5
        source: { in: load_table, require: ["call:numpy.loadtxt"] }
      - name: the mean of each well
        setup: &table |
          import numpy as np
          table = np.array([[2, 10, np.nan], [4, 30, 6]])
        eval: well_means(table)
        expect: { type: ndarray, equals: [3, 20, 6] }
        hint: Each well is a column, so there is one mean for each column. NaN must be left out.
      - name: the maximum of each day
        setup: *table
        eval: daily_maxima(table)
        expect: { type: ndarray, equals: [10, 30] }
        hint: Each day is a row, so there is one maximum for each row. NaN must be left out.
      - name: the load of each day
        setup: *table
        eval: daily_loads(table, np.array([100, 10, 1]))
        expect: { type: ndarray, equals: [300, 706] }
        hint: "`*` multiplies element by element, and `@` also adds up. Look up `np.nan_to_num`."
      - name: the load leaves the table unchanged
        points: 0.5
        setup: |
          import numpy as np
          table = np.array([[2, 10, np.nan], [4, 30, 6]])
          daily_loads(table, np.array([100, 10, 1]))
        eval: table
        expect: { equals: [[2, 10, .nan], [4, 30, 6]] }
        hint: A function gets the caller's own array, not a copy. Put the zeros in a new one.

  - id: script
    title: The script
    file: wells.py
    needs: [modes, csv, arrays]
    checks:
      - name: writes the table and the summary
        points: 3
        run: {}
        expect:
          files:
            nitrate.csv: { header: false, schema: schemas/table.json }
            summary.json:
              schema: schemas/summary.json
              equals: { days: 6, wells: 3, missing: 3, means: [4.125, 13.7, 26.3667] }
              tolerance: 0.0051
        hint: "`json.dump(summary, file)` writes to an open file. `json.dumps` only returns text."
      - name: the log grows with each run
        command: python wells.py && python wells.py
        expect:
          files:
            runs.log: { contains: ["read 6 days\nread 6 days"] }
            summary.json: { schema: schemas/summary.json }
        hint: This check runs the script twice. Each run appends one line to the log, with the number of days, and replaces the summary.
