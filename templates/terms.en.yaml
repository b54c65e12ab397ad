# Single words. A key such as Verdict.Viable names a value of the result.
# Each sentence is Liquid. Inside double quotes, \_ is a space that does not break.
"yes": "Yes"
"no": "No"
compass.north: "N"
compass.south: S
compass.east: E
compass.west: W
point.passes: Passes
point.fails: Fails
signal.interfering: Interfering
signal.wanted: Wanted

Verdict.Viable: Viable
Verdict.ViableSecondaryOnly: Viable as a secondary station only
Verdict.Inconclusive: Inconclusive
Verdict.NotViable: Not viable
Outcome.Interfered: Interfered
Outcome.Inconclusive: Inconclusive
Outcome.Protected: Protected
Outcome.Clear: Clear
Direction.Caused: Caused
Direction.Received: Received
PointKind.Contour: Contour
PointKind.Urban: Urban
ChannelRelation.CoChannel: Co-channel
ChannelRelation.Adjacent: Adjacent
Character.Primary: Primary
Character.Secondary: Secondary
Technology.Digital: Digital
Technology.Analog: Analog
StationClass.C: C
StationClass.B: B
StationClass.A: A
StationClass.E: Especial
ContourKind.Protected: Protected
ContourKind.InterferingCoChannel: Interfering, co-channel
ContourKind.InterferingAdjacent: Interfering, adjacent
ContourKind.Service: Service
RuleStatus.Confirmed: Confirmed
RuleStatus.Unconfirmed: Unconfirmed
RuleStatus.Adopted: Adopted
SourceRole.Request: Request
SourceRole.Rules: Rules
SourceRole.Plan: Plan
SourceRole.Terrain: Terrain
SourceRole.Antenna: Antenna
SourceRole.Population: Population
SourceRole.Water: Water
SourceRole.Territory: Territory
SourceRole.Municipalities: Municipalities
SourceRole.LandCover: Land cover
SourceRole.Curves: Curves
SkipCause.NotTelevision: Not television
SkipCause.Repeat: Repeated row
SkipCause.Channel: Channel missing or invalid
SkipCause.Location: Coordinates missing or invalid
SkipCause.Power: No valid class or ERP
SkipCause.Other: Another fault

PathCase.FreeSpace: Free space
PathCase.PlaneEarth: Plane Earth
PathCase.Grazing: Grazing
PathCase.SmoothEarth: Smooth Earth
PathCase.Obstacles: Obstacle diffraction
PathCase.ObstacleNearEnd: Obstacle near an end
LossTermKind.Obstacles: Obstacles
LossTermKind.PlaneEarth: Plane Earth
LossTermKind.Grazing: Grazing
LossTermKind.EarthCurve: Earth's curve
LossTermKind.TransmitterHeightGain: Height gain, transmitter
LossTermKind.ReceiverHeightGain: Height gain, receiver
LossTermKind.NearEnd: Obstacle near an end
LossTermKind.HnmtCorrection: HNMT correction
LossTermKind.FreeSpaceFloor: "Raised to 0\_dB"
PlaneConstruction.OneBase: through one antenna's base
PlaneConstruction.OnePoint: on one point of obstruction
PlaneConstruction.TwoPoints: on two points of obstruction
PlaneConstruction.BothBases: through both antennas' bases
CheckKind.Class: Class
CheckKind.CoLocation: Co-location
CheckKind.ComplementaryReach: Complementary station
CheckKind.GuardInterval: Guard interval
CheckKind.Reserve: Reserve station
CheckKind.Coverage: Urban coverage
CheckOutcome.Passed: Passes
CheckOutcome.Failed: Fails
CheckOutcome.Undecided: Undecided
CheckOutcome.NotMade: Not checked
Waiver.OutsideUrbanAreas: Not urban
Waiver.SameProgramme: Same licensee
Waiver.ReceiverDirectivity: Directivity
Polarisation.Horizontal: Horizontal
Polarisation.Circular: Circular
Polarisation.Elliptical: Elliptical
StationCategory.Main: Main
StationCategory.Complementary: Complementary
StationCategory.Reserve: Reserve
CellClass.Covered: Covered
CellClass.InterferenceLimited: Limited by interference
CellClass.EchoLimited: Limited by an echo
CellClass.BelowThreshold: Below the threshold
CellClass.NoData: No terrain data
waiverMark.OutsideUrbanAreas: R
waiverMark.SameProgramme: P
waiverMark.ReceiverDirectivity: D
