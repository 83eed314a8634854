models:
  - name: int_poi_localities
    description: One row per POI with a transport contract and local area in its carriers' tables.

  - name: int_transport_legs
    description: The R and T legs of each route that is handed to a carrier.

  - name: int_transport_pois
    description: One row per transport contract and POI that it covers.

  - name: int_transported_routes
    description: One row per route that a carrier transports, with who pays its destination and its group.
