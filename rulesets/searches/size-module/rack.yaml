only: [rack]
without: [z_2]
