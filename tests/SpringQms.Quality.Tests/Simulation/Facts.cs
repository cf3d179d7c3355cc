namespace SpringQms.Quality.Tests.Simulation;

/// <summary>A lot of wire.</summary>
internal sealed class Coil(string number)
{
    public string Number => number;

    public bool IsBad { get; set; }
}

/// <summary>One run of an operation on springs of one lot.</summary>
internal sealed class Work(Step step, DateTimeOffset at)
{
    public Step Step => step;

    public DateTimeOffset At => at;

    public string Equipment { get; init; } = step.Equipment;

    public string Charge { get; init; }

    /// <summary>What the furnace's instrument showed.</summary>
    public double? ShownCelsius { get; init; }

    public double? TrueCelsius { get; init; }

    public bool IsTooLongAfter(Work previous) => (at - previous?.At)?.TotalHours > step.LongestWaitHours;
}

/// <summary>One inspection.</summary>
internal sealed class Check
{
    /// <summary>Whether a spring was really found to be out of its limits.</summary>
    public bool HasFailed { get; set; }
}

/// <summary>One characteristic of one spring, as an inspector measured it.</summary>
internal sealed record Measurement(Check In, Spring Of, string Key, bool IsGaugeTrue, bool IsFailed);

/// <summary>What an approver accepted of some springs, as they are.</summary>
internal sealed record Permit(string Report)
{
    public IReadOnlyList<string> WireLots { get; init; } = [];

    public IReadOnlyList<Work> Works { get; init; } = [];

    public IReadOnlyList<int> LeftOut { get; init; } = [];

    public IReadOnlyList<string> Characteristics { get; init; } = [];
}

/// <summary>A red tag on a box, from a worker who knows that an operation went wrong.</summary>
/// <param name="Failed">Null if the operation was left out.</param>
internal sealed record Tag(int Operation, Work Failed);

/// <summary>Springs that left the plant together.</summary>
internal sealed record Parcel(int EntryVersion);
