version: 1
title: Sediment
python:
  version: ">=3.10"
  requirements: [numpy, pandas, matplotlib, openpyxl, ipython, pytest]
protected: [data, tests]
tasks:
  - id: readers
    title: Readers
    file: readers.py
    checks:
      - name: reads a CSV file
        eval: CsvReader("data/sections.csv").read()
        expect:
          equals:
            - { section: A, radius: 0.79, slope: 0.012 }
            - { section: B, radius: 0.68, slope: 0.008 }
            - { section: C, radius: 0.92, slope: 0.005 }
            - { section: D, radius: 0.72, slope: 0.001 }
          unordered: true
        hint: Inherit from `Reader` and write only `load`. The inherited `read` sets the index.
      - name: reads a workbook
        eval: XlsxReader("data/grains.xlsx").read()["diameter"].to_dict()
        expect: { equals: { A: 0.025, B: 0.035, C: 0.017, D: 0.038 } }
      - name: both are readers
        points: 0.5
        eval: issubclass(CsvReader, Reader) and issubclass(XlsxReader, Reader)
        expect: { equals: true }
      - name: chooses the reader for CSV
        points: 0.5
        eval: reader_for("data/sections.csv")
        expect: { type: CsvReader }
        hint: &object Return an object made for this path, not the class and not the table.
      - name: chooses the reader for xlsx
        points: 0.5
        eval: reader_for("data/grains.xlsx")
        expect: { type: XlsxReader }
        hint: *object
      - name: refuses another ending
        points: 0.5
        eval: reader_for("notes.txt")
        expect: { raises: ValueError }

  - id: transport
    title: Transport formulas
    file: transport.py
    checks:
      - name: the shear stress
        eval: Bedload(0.02).shields(1.2, 0.007)
        expect: { equals: 0.25 }
        hint: All of (s − 1)·D is below the fraction bar.
      - name: the subclass inherits from Bedload
        points: 0.5
        source: { in: MeyerPeterMueller, require: ["inherits:Bedload"] }
      - name: transport above the threshold
        points: 2
        eval: MeyerPeterMueller(0.02).phi(0.252343)
        expect: { equals: 0.548377, tolerance: 0.000001 }
        hint: Only a share of the stress acts on the grains. Compare each factor with the formula.
      - name: no transport below the threshold
        eval: MeyerPeterMueller(0.02).phi(0.05)
        expect: { equals: 0 }
        hint: The threshold applies to 0.85 τ. Test for it first, since a negative number to the power 1.5 is not real.
      - name: the rate works for any subclass
        setup: |
          class TwiceShields(Bedload):
              def phi(self, shields):
                  return 2 * shields
        eval: TwiceShields(0.02).rate(1.2, 0.007)
        expect: { equals: 0.005741219, tolerance: 0.00000001 }
        hint: "`rate` belongs in `Bedload`, and gets Φ from `self.phi`."
      - name: transport at any stress
        given:
          shields: "integers(0, 60).map(lambda n: n / 200)"
        eval: MeyerPeterMueller(0.02).phi(shields)
        expect: { equals: { $recorded: true }, tolerance: 0.000001 }
        hint: Only a share of the stress acts on the grains, and the threshold applies to that share.

  - id: logbook
    title: A logging decorator
    file: logbook.py
    checks:
      - name: the tests of the decorator
        points: 4
        pytest: tests/test_logbook.py
        hint: The wrapper logs, calls the function with all arguments, logs again, and returns what the function gave.

  - id: program
    title: The whole program
    file: main.py
    needs: [readers, transport, logbook]
    checks:
      - name: writes the workbook
        points: 3
        run: {}
        expect:
          files:
            bedload.xlsx:
              sheet: bedload
              schema: schemas/bedload.json
              equals:
                - { section: A, shields: 0.2257143, phi: 0.4410622, rate: 0.007077812 }
                - { section: B, shields: 0.09251701, phi: 0.0450229, rate: 0.001196809 }
                - { section: C, shields: 0.1610644, phi: 0.2156572, rate: 0.001940558 }
                - { section: D, shields: 0.0112782, phi: 0, rate: 0 }
              tolerance: { relative: 0.00001 }
              unordered: true
        hint: Match the two tables by section, not by position. `to_excel` adds the index as a column unless you tell it not to.
      - name: logs the calculation
        run: {}
        expect: { files: { sediment.log: { contains: [start bedload_table, end bedload_table] } } }
        hint: Put your decorator on `bedload_table`.
      - name: the function returns the table
        points: 0.5
        eval: bedload_table("data/sections.csv", "data/grains.xlsx").columns
        expect: { equals: [section, shields, phi, rate], unordered: true }
        hint: This check imports `main.py`. The lines that write the workbook belong under `if __name__ == "__main__":`.
