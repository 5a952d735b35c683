# A 5.0 × 3.5 m wall whose central opening, shaped like the wall, grows from nothing to 45 % of it.
# docs/methods/pierced-wall.md sets the results beside the published study of this wall.
name: pierced-walls
design:
  wall:
    length: 5
    height: 3.5
    thickness: 0.15
    # An opening may instead have a size and a place, and there may be a list of them under openings:
    # opening: { width: 1.5, height: 1, x: 2, sill: 0.9 }
vary:
  wall.opening.ratio: { from: 0, to: 0.45, step: 0.05 }
analyses: [pierced-wall] # for periods only: [{ pierced-wall: { pushovers: none } }]
