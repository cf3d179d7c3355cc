using SpringQms.Quality;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Identity;

namespace SpringQms.Server.Web;

/// <summary>A signature on a page takes the user's credentials again: the password, or a new sign-in at the identity provider for this version alone.</summary>
public sealed record Signing(string Purpose, bool HasPassword, bool IsConfirmed)
{
    public static async Task<Signing> OfAsync(Visit visit, Stamp last)
    {
        var (purpose, hasPassword) = ($"{last.Stream}@{last.Version}", await visit.HasPasswordAsync());
        return new(purpose, hasPassword, !hasPassword && await visit.Http.HasConfirmedAsync(purpose));
    }

    /// <summary>Runs the command only if the signer has proved who they are.</summary>
    public async Task SignAsync<T>(Visit visit, Command<T> command, Func<T, string>? next = null)
        where T : class
    {
        var authenticator = visit.Http.RequestServices.GetRequiredService<Authenticator>();
        if (
            HasPassword
            && await authenticator.ConfirmAsync(visit.User!.Name, visit.Form["password"], visit.Http.RequestAborted)
                is { } refusal
        )
        {
            visit.Form.Faults.Add(refusal with { Field = "password" });
        }
        else if (!HasPassword && !IsConfirmed)
        {
            visit.Form.Faults.Add(RuleCodes.WrongPassword, null, Translate("Confirm who you are first."));
        }

        await visit.DoAsync(command, next);
    }
}
