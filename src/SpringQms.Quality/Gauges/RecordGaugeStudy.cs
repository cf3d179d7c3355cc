using SpringQms.Calculations.Statistics;

namespace SpringQms.Quality.Gauges;

/// <summary>Works out a study of a gauge and stores it there. Exactly one of the two kinds is given.</summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="Subject">What was measured.</param>
/// <param name="TypeOne">The readings of one reference.</param>
/// <param name="Readings">The readings of several parts, each measured several times by each appraiser.</param>
/// <param name="Tolerance">With those, the width of the tolerance that the gauge is to judge.</param>
public sealed record RecordGaugeStudy(
    string Number,
    string Subject,
    TypeOneReadings? TypeOne = null,
    IReadOnlyList<StudyReading>? Readings = null,
    double? Tolerance = null
) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override Task<Result<Gauge>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, Decide);

    internal EventsOrFaults Decide(Gauge? gauge)
    {
        var faults = new FaultList();
        faults.Words("subject", Subject, maxLength: 200);
        if (gauge is null)
        {
            faults.Add(Gauge.NotFound("number", Number));
        }

        var studied = Study();
        faults.AddRange(studied.Faults);
        return faults.Count > 0 ? faults : studied.Value!;
    }

    private Result<GaugeStudied> Study() =>
        (TypeOne, Readings) switch
        {
            ({ } ofReference, null) => TypeOneStudy
                .Of(ofReference)
                .Map(found => new GaugeStudied(Subject, new(ofReference, found), null)),
            (null, { } ofParts) => GaugeStudy
                .Of(ofParts, Tolerance)
                .Map(found => new GaugeStudied(Subject, null, new(ofParts, found))),
            _ => new Fault(
                InputCodes.Required,
                "readings",
                Translate("give either the readings of a reference standard or those of parts, but not both")
            ),
        };
}
