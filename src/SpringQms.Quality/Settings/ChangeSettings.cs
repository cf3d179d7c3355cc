using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Settings;

/// <summary>Switches stricter rules on or off. A rule that is not given stays as it is.</summary>
/// <param name="Reason">Why.</param>
/// <param name="ReasonForUnproven">Whether approveCard demands a reason for an UNPROVEN card.</param>
public sealed record ChangeSettings(string Reason, bool? ReasonForUnproven = null) : StreamCommand<PlantSettings>
{
    /// <summary>Whether issueToken demands the password.</summary>
    public bool? PasswordForTokens { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver, Role.Admin];

    internal override string StreamKey => PlantSettings.Key;

    internal override Entry Decide(PlantSettings? state, CommandContext request)
    {
        request.Faults.Reason(Reason);
        var rules = (state ?? PlantSettings.Untouched).Rules;
        return new SettingsChanged(
            rules with
            {
                ReasonForUnproven = ReasonForUnproven ?? rules.ReasonForUnproven,
                PasswordForTokens = PasswordForTokens ?? rules.PasswordForTokens,
            },
            Reason
        );
    }
}
