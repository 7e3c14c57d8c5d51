package pdp9.dist.differential;

/** The permanent symbols of MACRO V7A, by the operands that they take. */
final class Instructions {
  static final String MEMORY = "CAL DAC JMS DZM LAC XOR ADD TAD XCT ISZ AND SAD JMP";
  static final String OPERATE =
      "OPR NOP CMA CML OAS RAL RAR HLT XX SMA SZA SNL SML SKP SPA SNA SZL SPL RTL RTR"
          + " CLL STL CCL RCL RCR CLA CLC LAS LAT GLK IAC TCA SWHA";
  static final String SHIFT = "LRS LLS ALS LRSS LLSS ALSS IOT EAE";
  static final String IMMEDIATE = "AAC AXS AXR";
  static final String PLAIN =
      "OSC OMQ CMQ DIV NORM LACS LACQ ABS DIVS CLQ FRDIV LMQ MUL IDIV FRDIVS MULS IDIVS"
          + " NORMS GSM IORS IOF ION CAF DBK DBR SPI ISA PAX PAL PXA PXL PLA PLX CLX CLLR RPL RES DBA EBA";
  static final String ALL =
      String.join(" ", MEMORY, OPERATE, SHIFT, IMMEDIATE, PLAIN, "LAW SEM EEM LEM");

  private Instructions() {}
}
