"""The Processing provider. Its algorithms read parameters, call one job and write the results."""
