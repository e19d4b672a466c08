about: A plain mean lets one NaN spoil a whole well.
loses:
  - arrays/the mean of each well
  - script
