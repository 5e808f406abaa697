"""One module for each algorithm. The provider loads every one that it finds here."""
