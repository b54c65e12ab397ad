# The words of study.kmz in English. They are plain text: the writer escapes them.
gis.folder.proposed: Proposed station
gis.folder.interfered: Neighbours with interference
gis.folder.inconclusive: Neighbours that could not be judged
gis.folder.protected: Neighbours that pass at every point
gis.folder.clear: Neighbours that need no test point
gis.folder.caused: Points of interference caused
gis.folder.received: Points of interference received

gis.standIn.mark: stand-in terrain, not for filing
gis.standIn.note: The terrain is a stand-in for real data. This study is not for filing.
gis.rules: Rule pack
gis.legend: Key
gis.legend.text: Triangles are stations. A green disc is a point that passes; a red cross is one that fails.
gis.verdict: Verdict
gis.verdict.viable: Viable
gis.verdict.viableSecondaryOnly: Viable as a secondary station only
gis.verdict.inconclusive: Inconclusive
gis.verdict.notViable: Not viable

gis.station: Station
gis.channel: channel
gis.id: Id in the plan
gis.entity: Licensee
gis.service: Service
gis.character: Character
gis.character.primary: Primary
gis.character.secondary: Secondary
gis.frequency: Centre frequency
gis.class: Class
gis.erp: Greatest ERP
gis.ground: Ground height
gis.antennaHeight: Antenna height (HCI)
gis.antennaHeightAssumed: Antenna height (HCI), assumed
gis.distance: Distance from the proposed station
gis.worstMargin: Worst margin
gis.outcome: Outcome
gis.outcome.interfered: There is interference
gis.outcome.inconclusive: It could not be judged
gis.outcome.protected: Every point passes
gis.outcome.clear: No test point was needed

gis.contour.protected: Protected contour
gis.contour.interferingCoChannel: Co-channel interfering contour
gis.contour.interferingAdjacent: Adjacent-channel interfering contour
gis.contour.service: Service contour
gis.shortestRadial: Shortest radial
gis.longestRadial: Longest radial

gis.point.passes: passes
gis.point.fails: fails
gis.place: Position
gis.place.contour: On the protected contour
gis.place.urban: Inside the protected contour
gis.wantedStation: Wanted station
gis.interferer: Interfering station
gis.pathLength: Distance from the interferer
gis.wantedField: Wanted field
gis.protectionRatio: Protection ratio
gis.limit: Greatest interfering field allowed
gis.interferingField: Interfering field
gis.margin: Margin
