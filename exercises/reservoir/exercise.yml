version: 1
title: Reservoir
python:
  version: ">=3.10"
  requirements: [numpy, pandas, matplotlib, openpyxl, ipython, pytest]
protected: [data]
tasks:
  - id: months
    title: From days to months
    file: reservoir.py
    checks:
      - name: a year is 31 days by 12 months
        eval: read_year("data/1.csv")
        expect: { type: ndarray, schema: schemas/year.json }
        hint: The values are separated by semicolons, and the first row is data too.
      - name: days that do not exist are NaN
        eval: read_year("data/1.csv")[30]
        expect: { equals: [6.1, .nan, 9.9, .nan, 8.0, .nan, 5.8, 4.0, .nan, 1.9, .nan, 2.7] }
        hint: This is the row of each month's 31st day. A blank is no measurement, so it is not zero.
      - name: the volume of each month
        points: 2
        setup: |
          import numpy as np
          flows = np.ones((31, 12))
          flows[28:, 1] = np.nan
          flows[:, 2] = 10
        eval: monthly_volumes(flows)[:3]
        expect: { equals: [2.6784, 2.4192, 26.784] }
        hint: Add up each column without its NaNs. Then turn m³/s for a day into million m³.

  - id: record
    title: The whole record
    file: reservoir.py
    needs: [months]
    checks:
      - name: twelve years in order of time
        points: 2
        eval: read_record("data")
        expect: { type: ndarray, equals: { $recorded: true }, tolerance: 0.000001 }
        hint: Print the paths in the order that you read them. They must be sorted by the year as a number.
      - name: a folder with two years
        setup: |
          import os, shutil
          os.mkdir("short")
          shutil.copy("data/1.csv", "short/1.csv")
          shutil.copy("data/2.csv", "short/2.csv")
        eval: len(read_record("short"))
        expect: { equals: 24 }
        hint: Read the files that are in `folder`, however many there are, and join the years end to end.

  - id: balance
    title: The balance
    file: reservoir.py
    checks:
      - name: the balance starts with 0
        setup: &numpy import numpy as np
        eval: balance(np.array([9, 2, 3, 11, 4]), 5)
        expect: { equals: [0, 4, 1, -1, 5, 4] }
        hint: Subtract the demand from each month, take the running total, and put a 0 in front.

  - id: storage
    title: The storage
    file: reservoir.py
    checks:
      - name: the largest fall
        points: 2
        setup: *numpy
        eval: required_storage(np.array([9, 2, 3, 11, 4]), 5)
        expect: { equals: 5 }
        hint: A fall goes from an earlier high to a later low. A high that comes afterwards is of no use to the town.
      - name: a drought at the very start
        setup: *numpy
        eval: required_storage(np.array([1, 2, 20, 4]), 5)
        expect: { equals: 7 }
        hint: The first fall is measured from the 0 at the start.
      - name: a river that always has enough
        setup: *numpy
        eval: required_storage(np.array([6, 8, 7]), 5)
        expect: { equals: 0 }
        hint: A balance that only rises never falls.
      - name: any river
        given:
          months: lists(integers(0, 12), min_size=1, max_size=8)
          demand: integers(1, 8)
        setup: *numpy
        eval: required_storage(np.array(months), demand)
        expect: { equals: { $recorded: true } }
        hint: Write down the balance for this input. A fall goes from an earlier high to a later low.

  - id: plot
    title: A plot
    file: reservoir.py
    needs: [balance]
    checks:
      - name: draws and saves the balance
        points: 1.5
        setup: *numpy
        eval: plot_balance(np.array([9, 2, 3, 11, 4]), 5, "example.svg")
        expect:
          plots: { schema: schemas/plot.json }
          files: { example.svg: {} }
        hint: Draw what `balance` returns, label both axes, and save the figure at `path`.

  - id: picture
    title: The saved picture
    file: reservoir.py
    needs: [plot]
    checks:
      - name: the saved picture shows the plot
        points: 0.5
        setup: |
          import matplotlib.image, numpy as np
          plot_balance(np.array([9, 2, 3, 11, 4]), 5, "example.png")
          picture_is_blank = bool(np.ptp(matplotlib.image.imread("example.png")) == 0)
        eval: picture_is_blank
        expect: { equals: false }
        hint: Save the figure at `path` before `plt.show()`. Once its window is closed, `plt.savefig` gets a new, empty figure.

  - id: script
    title: The script
    file: reservoir.py
    needs: [record, storage, plot]
    checks:
      - name: the storage for the town
        points: 2
        run: {}
        expect:
          stdout: { numbers: [38.40352], tolerance: 0.05 }
          files: { balance.png: {} }
        hint: Print the storage and no other number. Remove any `print` that you added to try things out.
