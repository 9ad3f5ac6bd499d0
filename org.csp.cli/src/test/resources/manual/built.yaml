docks:
  hall: {type: bay, frame: map, pose: [4.6, 1.1, 0]}
