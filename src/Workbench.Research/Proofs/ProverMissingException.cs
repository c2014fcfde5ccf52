namespace Workbench.Research;

/// <summary>Z3 or Coq cannot be found, so a proof cannot be checked. The message says how to install it.</summary>
/// <param name="message">What is missing, and the remedy.</param>
public sealed class ProverMissingException(string message) : Exception(message);
