about: The figure is saved after it was shown, so the picture is blank.
loses:
  - picture
