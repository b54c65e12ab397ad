# Reasons, assumptions and warnings. `stations` is a worded list, and `stationCount` its length.
# Each sentence is Liquid. Inside double quotes, \_ is a space that does not break.
NoticeCode.InterferenceCaused: "The proposed station interferes with {{ stations }}: {{ failing }} of {{ tested }} points {% if failing == 1 %}fails{% else %}fail{% endif %} the protection ratio, with a worst margin of {{ worstMarginDb | margin }}\_dB."
NoticeCode.InterferenceReceived: "The proposed station suffers interference from {{ stations }}: {{ failing }} of {{ tested }} points {% if failing == 1 %}fails{% else %}fail{% endif %} the protection ratio, with a worst margin of {{ worstMarginDb | margin }}\_dB."
NoticeCode.NeighbourOffTerrain: Terrain is missing ({{ tiles }}) to finish judging {{ stations }}.
NoticeCode.NeighbourOnVoid: "A void in the terrain (latitude {{ latitude | number: 4 }}°, longitude {{ longitude | number: 4 }}°) prevents a full judgement of {{ stations }}."
NoticeCode.NeighbourOutsideRules: The rule pack has no values for the channel, technology or class of {{ stations }}, which cannot be judged.
NoticeCode.BeyondLargestClass: "The protected contour reaches {{ longestKm | number: 2 }}\_km at azimuth {{ azimuthDeg | number }}°, beyond the largest class's limit of {{ limitKm | number: 2 }}\_km."
NoticeCode.BeyondAskedClass: "The station falls in class {{ class }}, not the requested class {{ askedClass }}: its protected contour reaches {{ longestKm | number: 2 }}\_km, against a limit of {{ limitKm | number: 2 }}\_km."
NoticeCode.NoNeighbours: "The plan has no co-channel or adjacent-channel station within reach (searched to {{ reachKm | number: 0 }}\_km)."
NoticeCode.NeighboursClear: "{% if count == 1 %}One neighbour needs{% else %}{{ count }} neighbours need{% endif %} no point-to-point test."
NoticeCode.NeighboursProtected: "Every point meets the protection ratio for {{ stations }}, with a worst margin of {{ worstMarginDb | margin }}\_dB."
NoticeCode.SecondaryAcceptsInterference: The request is secondary and claims no protection, so the interference that it receives does not bar it.
NoticeCode.ClassOnly: "With no ERP given, the class's worst case is taken: the protected contour is the class circle, the interfering contour is that of the class ERP at an HNMT of {{ referenceHnmtM | number }}\_m, and each radial has the ERP that reaches the class distance. Applies to: {{ stations }}."
NoticeCode.AntennaHeightAssumed: "With no antenna height given, {{ heightM | number }}\_m is taken. Applies to: {{ stations }}."
NoticeCode.ServiceAssumed: "With no service given, a station is taken as digital on channels 7 to 51 and as analog elsewhere. Applies to: {{ stations }}."
NoticeCode.CharacterAssumed: "With no character given, a station is taken as primary. Applies to: {{ stations }}."
NoticeCode.Omnidirectional: "With no antenna pattern given, the ERP is the same in every direction. Applies to: {{ stations }}."
NoticeCode.HnmtRaised: "On radials with an HNMT below {{ heightM | number }}\_m, the curves were read at that least height. Applies to: {{ stations }}."
NoticeCode.SecondaryUnprotected: "Secondary stations get no protection. Applies to: {{ stations }}."
NoticeCode.UrbanPointsAroundStation: "With no population layer, the urban points lie {{ radiusKm | number }}\_km from the wanted station."
NoticeCode.ObstacleGraphReplaced: The graph of obstacle loss in Norma N002/91 is replaced by the rounded-obstacle formula of Recommendation ITU-R P.526.
NoticeCode.HnmtCorrectionZero: "The correction for HNMT, which Norma N002/91 gives as a graph, is taken as 0\_dB."
NoticeCode.ShortPathRoughness: "On paths under 10\_km, the roughness Δh is taken over the whole path."
NoticeCode.ReachBounded: "Though terrain is missing, the contours do not overlap at any HNMT up to {{ hnmtM | number }}\_m. Applies to: {{ stations }}."
NoticeCode.LandCurves: Every contour comes from the land curves of Recommendation ITU-R P.1546, computed from their equations.
NoticeCode.VoidsFilled: The terrain files have voids ({{ count }} in all); small ones are filled from the samples around them.
NoticeCode.StandInTerrain: The terrain is a stand-in. The results serve only as a demonstration, and the study is not for filing.
NoticeCode.UnconfirmedRules: The study rests on {% if count == 1 %}one rule value that is{% else %}{{ count }} rule values that are{% endif %} not confirmed. Check the official text before signing.
NoticeCode.SkippedRowsMayMatter: "{% if count == 1 %}One row of the plan could not be read and may be a neighbour{% else %}{{ count }} rows of the plan could not be read and may be neighbours{% endif %} ({% if count == 1 %}line{% else %}lines{% endif %} {{ rows }})."
NoticeCode.CurvatureHeld: The curvature factor α of some obstacles was held to {{ alpha | number }}, which lowers the loss, on paths tested with {{ stations }}.
NoticeCode.InterfererInside: In the test with {{ stations }}, one station stands inside the other's protected contour, which was therefore tested all round.
NoticeCode.GroundDiffers: "The request's ground height ({{ groundM | number: 1 }}\_m) differs from the terrain's ({{ terrainM | number: 1 }}\_m). Check the height and the coordinates."
NoticeCode.SecondaryMustYield: "{{ stations }}, being secondary, {% if stationCount == 1 %}interferes{% else %}interfere{% endif %} with the proposed station and would have to give way to it."
list.and: "{{ first }} and {{ last }}"
list.more: "{{ first }} and {{ count }} more"
station.proposed: the proposed station
