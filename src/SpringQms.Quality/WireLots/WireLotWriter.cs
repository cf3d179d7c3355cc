namespace SpringQms.Quality.WireLots;

internal static class WireLotWriter
{
    /// <summary>Locks the wire lot that a command names, and registers it if nobody has named it before.</summary>
    public static async Task<WireLot> LoadOrRegisterWireAsync(this CommandContext context, string number)
    {
        var result = await context.WriteToAsync<WireLot>(WireLot.IdOf(number), seenVersion: null, known =>
            known is null ? new WireLotRegistered(number.Trim()) : EventsOrFaults.NoChange
        );
        return result.OrThrow();
    }

    /// <summary>Decides a command on a wire lot that must exist already.</summary>
    public static Task<Result<WireLot>> WriteToWireAsync(
        this CommandContext context,
        WireCommand command,
        Func<WireLot, EventsOrFaults> decide
    ) =>
        context.WriteToAsync<WireLot>(WireLot.IdOf(command.Number), command.Version, wire =>
            wire is null
                ? Refusals.NotFound("number", Translate("wire lot", context: "what was not found"), command.Number)
                : decide(wire)
        );
}
