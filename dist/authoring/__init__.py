"""The Python of the commands for instructors. `run-script.ts` starts it."""
