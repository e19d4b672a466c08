# Formulas, quantities and arrays with coordinates: judge/compare/library-contrast.ts
noun/equal-formula: "{formula}, or a formula that equals it"
noun/formula: "the formula {formula}, which still has symbols"
library/only-for-positive: The two formulas agree where every symbol is positive, but not everywhere. Look at roots, logarithms and absolute values.
library/rounded-formula: The two formulas are close, but not equal. If you typed a rounded number, use the exact one, such as `Rational(1, 3)` or `pi`.

noun/without-unit: "{value}, which has no unit"
library/keep-unit: The answer needs its unit. Give each number a unit where it enters the calculation, and keep the unit to the end.
library/other-dimension: Your unit cannot be converted to {unit, brief}, so it measures something else. Follow the units through each step of the calculation.
library/cycles: Hertz counts whole cycles, while radians and revolutions measure an angle. One cycle is 2π radians, and Pint leaves out that factor when it converts. Check which of the two the task asks for, and give your answer in {unit, brief}.
library/no-unit: The answer is a plain number, without a unit.
noun/converted: "{quantity}, which {unit, select, undefined {as a plain number} other {in {unit, brief}}} {place, select, undefined {is {number}} other {has {number} at {place, code}}}"

noun/with-dims: an array with the {count, plural, one {dimension} other {dimensions}} {names}
noun/without-dims: "{value}, which has no named dimensions"
library/keep-dims: The answer is a DataArray of xarray. `.values` and `.to_numpy()` drop its dimensions and coordinates.
noun/without-coordinate: an array without labels for {name, brief}
noun/labels: "{count, count} {count, plural, one {label} other {labels}}, {labels}"
noun/with-coordinate: an array whose coordinate {name, brief} has {labels}
noun/with-label: an array whose {position} label for {name, brief} is {label}
library/coordinate-order: The labels for {name, brief} are right, but in another order. `sortby` puts them in order.
noun/with-value-at: "an array in which {count, count} of {total, count} values {count, plural, one {differs} other {differ}}, and the one at {place, brief, 200} is {value}"

reason/lazy-frame: a LazyFrame is a query that has not run yet
library/collect: Call `.collect()` on it, to run the query and get a DataFrame.

# judge/matchers/sorted-by.ts
noun/not-sorted: "{thing} with the right rows, but in another order"
library/sorted-by: "The order comes from {columns}. There the {position} row has {found}; expected {expected}."
library/other-direction: Your rows are sorted in the opposite direction.
