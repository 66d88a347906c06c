// The floor for a small city: Node starting, and doing nothing.
