only: [external]
figures: [cylindrical-mesh, cylindrical-forces]
