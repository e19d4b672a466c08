# Why a file cannot be used, and what to do about it
reason/outside-link: it is a link that leads outside the exercise
reason/lost-link: it is a link that leads nowhere
reason/folder: it is a folder
reason/special-file: it is not an ordinary file
reason/unreadable: it cannot be read
reason/many-files: its folder holds more than {most, count} files
reason/large-folder: its folder holds more than {most, bytes}
unusable/shrink-folder: Remove what the exercise does not need, such as large data or installed packages.
reason/utf-16: it is saved as UTF-16, which Python cannot read
unusable/save-as-utf-8: Save it again with the encoding UTF-8.
reason/not-utf-8: it is not UTF-8
unusable/save-with-that: Save it again with that encoding.
unusable/clear-outputs: Clear its outputs in Jupyter and save it again.
reason/merge-conflict: it holds the markers of a merge conflict
unusable/merge-conflict: Git could not merge two versions. Open the file in a text editor, keep one version at each `<<<<<<<`, delete the marker lines, and commit it.
reason/lfs-pointer: it is only a Git LFS pointer to the notebook
unusable/lfs-pointer: Commit the notebook itself, without Git LFS.
reason/web-page: it is a web page, not a notebook
unusable/web-page: Download the raw .ipynb file and commit that.
reason/damaged-json: it is damaged or cut off, so it is no longer valid JSON
unusable/damaged-json: Go back to the last version that Jupyter can open, and commit that.
reason/plain-text: it is plain text with a notebook's name
reason/damaged-cell: its cell {cell} is damaged
reason/no-cells: it has no list of cells, so it is not a notebook
reason/long-notebook: it has more than {most} cells
reason/text-notebook: "it cannot be divided into cells, because of line {line}: {problem, brief, 120}"
reason/long-text-notebook: it has too many cells and lines for a notebook
unusable/save-again: Open it in Jupyter, save it as a notebook (.ipynb), and commit it again.
reason/text-cell: its cell {cell} is a text cell, and this check runs it as code
unusable/text-cell: Change the type of that cell to Code, and run it.
unusable/because: "{reason}."
reason/no-bash: it needs Bash, which you get by installing Git for Windows

# Why a value cannot be compared
reason/opaque: the {name, verbatim} of {library, verbatim} is not plain data, such as a number or a list
reason/endless: it is endless, or holds more than {count, count} items
reason/circular: it contains itself
reason/deep: it is nested more than {count} levels deep
reason/same-keys: two of its keys both read {name, verbatim} as text
reason/not-data: "it is a {name, select, undefined {class} other {{name, verbatim}}}, not data"

# Notes, which change no outcome
note/deadline: The run reached its deadline of {deadline, seconds}, so not every check could run.
note/some-tasks: Only {count} of the {total} tasks {count, plural, one {was} other {were}} checked.
note/replaced-tests: "The exercise's copy of {path, brief} was used, not yours. If you were asked to write these tests, tell your instructor: the task's `file` must name them."
note/no-profile: "The profile of {what, select, lines {lines and functions} other {memory}} is left out, because {cause, select, slow {tracing the call took too long} tracer {the code uses a tracer of its own} processes {the code runs in several processes} other {the call failed when it was traced}}."
note/empty-picture: "`savefig` saved an empty picture. Call it after drawing, and before `plt.show()`."
note/plotly-not-shown: "A Plotly figure counts once it is shown with `fig.show()`, saved or returned."
note/unreadable-plots: "The plots could not be read: they hold too many points, or values of an unusual kind."
note/debugger: "The debugger {line, select, undefined {} other {at {cell, select, undefined {{name, code}} other {cell {cell}}}, line {line} }}was passed over, since nobody can type into it here."
note/absent-program: The command needs a program that this computer may lack. That is not your mistake.
note/before-load: The exercise's `before-load` failed.
note/install: "A line that installs packages was skipped: the exercise's requirements are installed beforehand."
note/exit: "`exit()` ended cell {cell}. In Jupyter it would stop the later cells too."
note/magic-caught: A magic in cell {cell} caught {name, code}, so part of that cell did not run.
input/endless: "`input()` has no answers left and raises `EOFError`, but your code catches that and asks again. Catch only what you expect, as in `except ValueError:`."

# What the confinement could not stop
gap/files: Student code could read and write the files of the user who ran the checker.
gap/signals: Student code could send signals to other programs of the user who ran the checker.
gap/network: Student code could use the network and local sockets.
gap/processes: Processes were not counted, and one that detached itself may be left running.

# `check --watch` and `%check`
task/unknown: There is no task {task, code}.
task/known: The tasks are {tasks, list, and}.
watch/checked: Checked at {time, verbatim}. Save a file to check again, or press Ctrl-C to stop.
watch/again: Checking again…
saved/during-check: "{file, code} was saved at {time, verbatim}, after this check began. Check again."
saved/checked: "Checked {file, code} as saved at {time, verbatim}, {unit, select, day {{count} {count, plural, one {day} other {days}} ago} hour {{count} {count, plural, one {hour} other {hours}} ago} minute {{count} {count, plural, one {minute} other {minutes}} ago} second {{count} {count, plural, one {second} other {seconds}} ago} other {just now}}."
saved/unsaved: You have run changes that are not saved.
saved/save-first: Save the notebook, then check again.
saved/other-notebook: This notebook, {file, code}, is not one that these tasks check.
magic/purpose: Checks your work as it was last saved.
magic/usage: "`%check` checks all tasks. `%check density` checks one task, or several, by the id in exercise.yml."
magic/options: Options of `exercise-checker check` may follow, such as `--no-install`.
magic/no-exercise: There is no exercise.yml in {folder, verbatim} or above it. Open the notebook in its exercise's folder.

# What `check` says beside English text that is meant for the instructor
fault/not-yours: Your work could not be checked. This is not a mistake in your answers. Show the message below to your instructor.

# The steps of an installation, as the source of their translations. environment/ has no catalogue, and writes the English.
install/waiting: Waiting for another run that installs the same packages
install/restored: Restored the environment from the cache
install/uv: Fetching the installer uv
install/pip: Installing with pip
install/begun: Installing the exercise's packages for Python {version, verbatim}; later runs reuse this
install/compiling: Compiling bytecode
install/done: "Installed {count, count} {count, plural, one {package} other {packages}} in {seconds, verbatim}"
