only: [rack]

rules:
  Y_Lewis.gear:
    replaces: true
    title: Lewis form factor, for the size factor
    on_demand: true
    lookup: {table: lewis_Y, row: "100000"}
    note: The table's last entry, which is that of a rack.
