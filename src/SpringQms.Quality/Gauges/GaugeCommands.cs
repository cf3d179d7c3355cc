using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Gauges;

/// <summary>Registers a gauge or a tester. It may measure once it has passed a calibration.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
public sealed record RegisterGauge(string Number, string Name) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector];

    internal override string StreamKey => Gauge.IdOf(Number);

    internal override Entry Decide(Gauge? state, Request request)
    {
        Identifier.Validate("number", Number, request.Faults);
        request.Faults.Words("name", Name, maxLength: 200);
        if (state is not null)
        {
            request.Faults.Add(
                RuleCodes.AlreadyExists,
                "number",
                Translate($"this gauge is registered as {state.Number}")
            );
        }

        return new GaugeRegistered(Number.Trim(), Name);
    }
}

/// <summary>Records a calibration. A failed one stops the gauge, and makes suspect all that it measured since its last good one.</summary>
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

    internal override Entry Decide(Gauge? state, Request request)
    {
        var faults = request.Faults;
        faults.Reason(Note, "note", required: false);
        if (state is null)
        {
            faults.Add(Refusals.NotFound("number", Translate("gauge", context: "what was not found"), Number));
        }

        // A plant's own date may be a day ahead of the server's.
        if (On > request.Work.Today.AddDays(1) || (state is { Calibrations: [.., var last] } && On < last.On))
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
}
