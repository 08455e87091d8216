"""The designer's arithmetic, redone: battery sizing and link budgets."""
