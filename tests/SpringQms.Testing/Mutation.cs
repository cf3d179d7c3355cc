using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Quality.Store;

namespace SpringQms.Testing;

/// <summary>A command as a client would send it.</summary>
public sealed record Mutation(string Query, object Variables)
{
    public static Mutation Of(CommandBase command)
    {
        var name = command.GetType().Name;
        var field = JsonNamingPolicy.CamelCase.ConvertName(name);
        return new(
            $"mutation ($input: {name}Input!) {{ {field}(input: $input) {{ errors {{ code message }} }} }}",
            new { input = JsonSerializer.SerializeToNode(command, command.GetType(), Json.Stored) }
        );
    }
}
