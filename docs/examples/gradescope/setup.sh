#!/bin/sh
set -e
apt-get update
apt-get install -y git python3 python3-venv
python3 -m venv /autograder/checker
/autograder/checker/bin/pip install git+https://github.com/OWNER/exercise-checker.git@v1.2.0

# Checking the starter installs the exercise's packages into the image. Exit code 1 only means that checks fail.
export EXERCISE_CHECKER_CACHE=/autograder/cache
/autograder/checker/bin/exercise-checker check /autograder/source/exercise || [ $? -eq 1 ]
