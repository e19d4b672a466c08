"""`python -m exercise_checker`, for when pip's folder of scripts is not on PATH."""

from .launcher import main

main()
