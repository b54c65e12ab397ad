# The coverage map. These phrases are plain text, without Liquid, so that the command starts quickly.
coverage.title: Predicted coverage
coverage.field: Field strength
coverage.threshold: Threshold
coverage.noData: No data
coverage.legend: Legend
coverage.station: Station
coverage.mainStation: Main station
coverage.result: Within the radius
coverage.area: Area covered
coverage.residents: Residents covered
coverage.channel: Channel
coverage.erp: Greatest ERP
coverage.class: Class
coverage.height: Antenna height
coverage.latitude: Latitude
coverage.longitude: Longitude
coverage.method: Prediction
coverage.model: Model
coverage.time: Share of time
coverage.locations: Share of locations
coverage.receiver: Receiver height
coverage.radius: Radius
coverage.cell: Cell
coverage.rules: Rules
coverage.projection: Azimuthal equidistant · SIRGAS 2000
coverage.missingTiles: Missing tiles
coverage.MixedPath: Where a path crosses water, the model's method for land and sea is used.
coverage.LandCurvesOverWater: Sea curves are absent, so land curves are used over water, where they understate the field.
coverage.TimeMirrored: The model ends at 50 % of the time, so the field for a greater share is mirrored about the median.
coverage.OutsideRange: The frequency, an antenna's height or the radius is outside the range for which the model is defined.
CoverageNote.TerrainGaps: Cells for which terrain is missing have no data, and count neither as covered nor as below the threshold.
CoverageNote.ClassErp: "The request gives only a class, so the station radiates what a study gives it: on each radial, the ERP that reaches the class distance on the curves."
CoverageNote.AntennaHeightAssumed: The antenna is taken at the height of the rule's ideal antenna, which is above the one requested.
CoverageNote.Omnidirectional: A station with no antenna pattern radiates alike in every direction, apart from its limits.
CoverageNote.BestServer: Each cell has the strongest field of the main and complementary stations; fields are not added, and echoes are not judged.
CoverageNote.ReserveLeftOut: Reserve stations are left out, as they are on air only when the main station is not.
CoverageNote.NoVariability: This model gives the median field, whatever share of time and of locations is asked for.
CoverageNote.ThresholdOfOtherTime: The threshold is the rule's protected field, which the rule asks for during a greater share of the time than this map shows.
CoverageNote.BareGround: No map of buildings or trees enters the prediction.
CoverageNote.WorldCover: The land cover is read by the classes of ESA WorldCover; built-up land counts as suburban, and land without a class as open.
CoverageNote.MapBiomas: The land cover is read by the classes of MapBiomas; built-up land counts as suburban, and land without a class as open.
CoverageNote.LandCoverPartial: The land-cover file does not span the whole radius, and the land beyond it counts as open.
CoverageNote.VoidsFilled: The terrain files have voids; small ones are filled from the samples around them.
CoverageNote.NoInterference: Interference from other stations is not counted.
CoverageNote.ResidentsSpreadEvenly: Residents are spread evenly over each census area, and are counted only where the census layer reaches.
CoverageNote.ResidentsWithheld: Some census areas have their count withheld; their residents are in no sum, and their extent is in the table of municipalities.
