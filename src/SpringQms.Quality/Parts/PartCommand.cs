using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>A command that appends one event to a part's stream.</summary>
public abstract record PartCommand : Command<Part>
{
    internal abstract string? Number { get; }

    /// <summary>The version that the user saw, if they named one.</summary>
    internal abstract int? SeenVersion { get; }

    /// <summary>The faults that show without the part.</summary>
    internal abstract void Validate(FaultList faults);

    /// <summary>The event counts only if no fault has been added.</summary>
    internal abstract PartEntry? Decide(Part part, Actor actor, FaultList faults);

    /// <summary>The command with whatever it must first look up in the store.</summary>
    internal virtual Task<PartCommand> PrepareAsync(CommandContext request) => Task.FromResult(this);

    internal virtual PartEntry? DecideWithoutPart(FaultList faults)
    {
        faults.Add(Refusals.NotFound("partNumber", Translate("part", context: "what was not found"), Number ?? ""));
        return null;
    }

    internal sealed override string IdOf(Part result) => result.Id;

    internal sealed override async Task<Result<Part>> RunAsync(CommandContext request)
    {
        var prepared = await PrepareAsync(request);
        return await prepared.AppendAsync(request);
    }

    private async Task<Result<Part>> AppendAsync(CommandContext request)
    {
        var faults = request.Faults;
        Validate(faults);
        if (Number is null || faults.Any(fault => fault.Field == "partNumber"))
        {
            return faults;
        }

        var writer = await PartWriter.OpenAsync(request.Work, Part.IdOf(Number));
        var entry = DecideOn(writer.Part, request.Actor, faults);
        if (entry is null || faults.Count > 0)
        {
            return faults;
        }

        writer.Append(entry, request.Author);
        return writer.Part!;
    }

    private protected void ValidateNumber(FaultList faults) => Identifier.Validate("partNumber", Number, faults);

    private PartEntry? DecideOn(Part? part, Actor actor, FaultList faults)
    {
        if (part is null)
        {
            return DecideWithoutPart(faults);
        }

        if (part.IsObsolete)
        {
            faults.Refuse(RuleCodes.Obsolete, Translate($"Part {part.Number} is obsolete."));
            return null;
        }

        if (SeenVersion is { } seen && seen != part.Version)
        {
            faults.Add(
                RuleCodes.StaleVersion,
                "version",
                Translate($"the part is at version {part.Version}, not {seen}; read it again")
            );
        }

        return Decide(part, actor, faults);
    }
}

/// <summary>A command that names its part by number and may name the version that the user saw.</summary>
public abstract record NumberedPartCommand : PartCommand
{
    /// <summary>The part's number.</summary>
    public required string PartNumber { get; init; }

    /// <summary>If given, the command is refused unless the part is still at this version.</summary>
    public int? Version { get; init; }

    internal override string Number => PartNumber;

    internal override int? SeenVersion => Version;
}
