"""RD 31.63.03-86: taking ships through a sea channel."""
