using SpringQms.Calculations.Input;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Gauges;

/// <summary>
/// Records a calibration. A failed one stops the gauge and voids all that it measured since its last good one: it holds
/// those lots, and lists their shipped springs for an approver to judge.
/// </summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="On">The day of the calibration.</param>
/// <param name="Passed">Whether it was found true.</param>
/// <param name="DueOn">The last day on which it may measure; required if it passed.</param>
/// <param name="Note">The certificate's number, or what was found.</param>
public sealed record RecordCalibration(
    string Number,
    DateOnly On,
    bool Passed,
    DateOnly? DueOn = null,
    string? Note = null
) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string StreamKey => Gauge.IdOf(Number);

    internal override Entry Decide(Gauge? state, CommandContext request)
    {
        var faults = request.Faults;
        faults.Reason(Note, "note", required: false);
        if (state is null)
        {
            faults.Add(Gauge.NotFound("number", Number));
        }

        // A plant's own date may be a day ahead of the server's.
        var isAhead = On > request.Work.Today.AddDays(1);
        var isBeforeLast = state is { Calibrations: [.., var last] } && On < last.On;
        if (isAhead || isBeforeLast)
        {
            faults.Add(
                InputCodes.OutOfRange,
                "on",
                Translate("must be neither in the future nor before the last calibration")
            );
        }

        if (Passed && !(DueOn >= On))
        {
            faults.Add(
                InputCodes.Required,
                "dueOn",
                Translate("a passed calibration needs a due date that is not before it")
            );
        }

        return new GaugeCalibrated(On, Passed, Passed ? DueOn : null, Note);
    }

    internal override Task FollowAsync(Gauge state, CommandContext request) =>
        Passed ? Task.CompletedTask : FailedGauge.HoldLotsAsync(request.Work, state);
}
