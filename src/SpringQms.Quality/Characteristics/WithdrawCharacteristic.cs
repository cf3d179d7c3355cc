namespace SpringQms.Quality.Characteristics;

/// <summary>
/// Keeps the plant's definition of a characteristic out of new drafts. A ready-made one is then as it was supplied.
/// Plans that are already drafted keep the definition that they have.
/// </summary>
/// <param name="Key">The characteristic's key.</param>
/// <param name="Reason">Why.</param>
public sealed record WithdrawCharacteristic(string Key, string Reason) : StreamCommand<DefinedCharacteristic>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override Task<Result<DefinedCharacteristic>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<DefinedCharacteristic>(DefinedCharacteristic.IdOf(Key), Version, Decide);

    internal EventsOrFaults Decide(DefinedCharacteristic? defined)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (defined is not { IsWithdrawn: false })
        {
            var cause = Translate($"the plant has no characteristic \"{FaultList.Quote(Key)}\" in use");
            faults.Add(RuleCodes.NotFound, "key", cause);
        }

        return faults.OrElse(new CharacteristicWithdrawn(Reason));
    }
}

/// <summary>The plant's definition of a characteristic was taken out of use.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("CharacteristicWithdrawn")]
public sealed record CharacteristicWithdrawn(string Reason) : CharacteristicEntry;
