using System.Diagnostics.CodeAnalysis;

namespace SpringQms.Calculations.Input;

/// <summary>A value, or every fault that stands in its way.</summary>
public sealed class Result<T>
    where T : class
{
    public Result(T value)
    {
        Value = value;
        Faults = [];
    }

    public Result(IReadOnlyList<Fault> faults)
    {
        ArgumentOutOfRangeException.ThrowIfZero(faults.Count);
        Faults = faults;
    }

    public T? Value { get; }

    public IReadOnlyList<Fault> Faults { get; }

    [MemberNotNullWhen(true, nameof(Value))]
    public bool IsAccepted => Value is not null;

    public static implicit operator Result<T>(T value) => new(value);

    public static implicit operator Result<T>(Fault fault) => new([fault]);

    public static implicit operator Result<T>(FaultList faults) => new(faults);

    public Result<TNext> Map<TNext>(Func<T, TNext> map)
        where TNext : class => IsAccepted ? new(map(Value)) : new(Faults);

    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next)
        where TNext : class => IsAccepted ? next(Value) : new(Faults);

    /// <summary>For input that has been accepted before, where a fault is a defect of the program.</summary>
    public T OrThrow() =>
        Value ?? throw new InvalidOperationException(string.Join("; ", Faults.Select(fault => fault.Message.En)));
}
