namespace SpringQms.Server.Web;

/// <summary>A whole page: it loads its subject, carries out the form that was sent, if any, and is shown unless that led elsewhere.</summary>
public abstract class Screen : View
{
    protected string Number => Visit.Query("number") ?? "";

    protected sealed override async Task<bool> PrepareAsync()
    {
        var response = Visit.Http.Response;
        if (!await LoadAsync())
        {
            response.StatusCode =
                response.StatusCode == StatusCodes.Status200OK ? StatusCodes.Status404NotFound : response.StatusCode;
            return false;
        }

        if (Sent.Action is { } action)
        {
            await PostAsync(action);
            response.StatusCode =
                Sent.Faults.Count > 0 ? StatusCodes.Status422UnprocessableEntity : response.StatusCode;
        }

        return response.StatusCode != StatusCodes.Status303SeeOther;
    }

    /// <summary>False when the subject does not exist.</summary>
    protected virtual Task<bool> LoadAsync() => Task.FromResult(true);

    protected virtual Task PostAsync(string action) => Task.CompletedTask;

    protected bool Permit(bool isAllowed)
    {
        Visit.Http.Response.StatusCode = isAllowed ? Visit.Http.Response.StatusCode : StatusCodes.Status403Forbidden;
        return isAllowed;
    }
}
