# Which of a student's commits their grade is about.
cohort/graded-commit: Graded commit {commit, code}.
cohort/late-commit: Commit {commit, code} came late, and would earn no more.
cohort/commit-in-time: Commit {commit, code} was in time, and would earn no more.
cohort/worse-commit: Commit {commit, code} is newer, but would earn less.
cohort/later-work: Later commits change the answers, but came after the deadline and were not graded.
return/title: Your grade{title, select, undefined {} other { for {title, verbatim}}}
return/of-record: This is the grade that your instructor has recorded. It can differ from the automatic feedback on your pushes.
return/group: It is the grade of your group. A mark or a comment for one member alone is never shown here.
cohort/not-graded: This submission could not be graded automatically, so it has no score yet.
cohort/absent: No submission was found. If you handed one in, tell your instructor.
cohort/no-commit: The repository has no commit.
cohort/none-in-time: There is no commit before {before, verbatim}.
cohort/handed-in-late: It was handed in at {submitted, verbatim}, not before {before, verbatim}.

# Which of the files that a student handed in were graded.
cohort/large-files: Files kept in Git LFS were not fetched.
cohort/unpacked: Unpacked {archives}.
cohort/not-unpacked: "{name, brief, 100} was not unpacked: {refusal}."
reason/archive-password: it has a password
reason/no-archive: it is neither a zip nor a tar file
reason/archive-files: it holds more than {most, count} files
reason/archive-size: it holds more than {most, bytes}
reason/damaged-archive: it is damaged, or packed in a way that Python cannot read
cohort/many-archives: At most {most, count} archives are unpacked.
cohort/renamed: Graded {from, brief, 100} as {file, code}.
cohort/graded-folder: Graded the folder {path, code}.
cohort/no-folder: The submission has no folder {path, code}.
cohort/empty: The submission is empty.
