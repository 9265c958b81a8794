"""Several objectives: DMulti-MADS (Bigeon, Le Digabel and Salomon 2021, 2024) on the one driver."""
