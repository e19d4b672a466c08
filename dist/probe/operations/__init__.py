"""What the checker can ask the probe to do, one module for each kind of request."""
