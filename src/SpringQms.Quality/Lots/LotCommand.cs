using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Lots;

/// <summary>A command on a lot that exists and has not been scrapped.</summary>
public abstract record LotCommand : Command<Lot>
{
    /// <summary>The lot's number.</summary>
    public required string Lot { get; init; }

    public static IReadOnlyList<Role> Inspecting { get; } = [Role.Inspector];

    internal override IReadOnlyList<Role> AllowedRoles => Inspecting;

    /// <summary>Nothing that it appends is stored if it adds a fault.</summary>
    internal abstract Task ApplyAsync(LotWriter writer, CommandContext request);

    /// <summary>The command with whatever is locked before the lot.</summary>
    internal virtual Task<LotCommand> PrepareAsync(CommandContext request) => Task.FromResult(this);

    internal sealed override string IdOf(Lot result) => result.Id;

    internal sealed override async Task<Result<Lot>> RunAsync(CommandContext request)
    {
        var prepared = await PrepareAsync(request);
        if (await OpenAsync(request, Lot) is not { } writer)
        {
            return request.Faults;
        }

        await prepared.ApplyAsync(writer, request);
        return request.Faults.Count > 0 ? request.Faults : writer.Lot;
    }

    /// <summary>Null, with the fault added, for an unknown or a scrapped lot.</summary>
    internal static async Task<LotWriter?> OpenAsync(CommandContext request, string number)
    {
        if (await LotWriter.OpenAsync(request.Work, number) is not { } writer)
        {
            request.Faults.Add(Refusals.NotFound("lot", Translate("lot", context: "what was not found"), number));
            return null;
        }

        request.Faults.AddRange(LotChangeRule.Obstacles(writer.Lot));
        return LotChangeRule.Allows(writer.Lot) ? writer : null;
    }
}
