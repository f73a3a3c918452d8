//! The CRCs that standards use, by their names in Greg Cook's catalogue.

use super::Model;
use crate::codes::Bits;

pub struct Entry {
    /// Such as CRC_32_ISO_HDLC.
    identifier: &'static str,
    width: u8,
    /// The generator without its top term, the first contents, and the final mask.
    numbers: [u128; 3],
    reflects_input: bool,
    reflects_output: bool,
    /// The CRC of the text 123456789.
    #[cfg(test)]
    pub(super) check: u128,
}

/// How a table shortens a generator to the width of its register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    WithoutTopTerm,
    Koopman,
}

macro_rules! entries {
    ($($name:ident)*) => {
        &[$(Entry {
            identifier: stringify!($name),
            width: crc_catalog::$name.width,
            numbers: [
                crc_catalog::$name.poly as u128,
                crc_catalog::$name.init as u128,
                crc_catalog::$name.xorout as u128,
            ],
            reflects_input: crc_catalog::$name.refin,
            reflects_output: crc_catalog::$name.refout,
            #[cfg(test)]
            check: crc_catalog::$name.check as u128,
        }),*]
    };
}

pub const CATALOGUE: &[Entry] = entries! {
    CRC_3_GSM CRC_3_ROHC CRC_4_G_704 CRC_4_INTERLAKEN CRC_5_EPC_C1G2 CRC_5_G_704 CRC_5_USB
    CRC_6_CDMA2000_A CRC_6_CDMA2000_B CRC_6_DARC CRC_6_G_704 CRC_6_GSM CRC_7_MMC CRC_7_ROHC
    CRC_7_UMTS CRC_8_AUTOSAR CRC_8_BLUETOOTH CRC_8_CDMA2000 CRC_8_DARC CRC_8_DVB_S2 CRC_8_GSM_A
    CRC_8_GSM_B CRC_8_HITAG CRC_8_I_432_1 CRC_8_I_CODE CRC_8_LTE CRC_8_MAXIM_DOW CRC_8_MIFARE_MAD
    CRC_8_NRSC_5 CRC_8_OPENSAFETY CRC_8_ROHC CRC_8_SAE_J1850 CRC_8_SMBUS CRC_8_TECH_3250
    CRC_8_WCDMA CRC_10_ATM CRC_10_CDMA2000 CRC_10_GSM CRC_11_FLEXRAY CRC_11_UMTS CRC_12_CDMA2000
    CRC_12_DECT CRC_12_GSM CRC_12_UMTS CRC_13_BBC CRC_14_DARC CRC_14_GSM CRC_15_CAN
    CRC_15_MPT1327 CRC_16_ARC CRC_16_CDMA2000 CRC_16_CMS CRC_16_DDS_110 CRC_16_DECT_R
    CRC_16_DECT_X CRC_16_DNP CRC_16_EN_13757 CRC_16_GENIBUS CRC_16_GSM CRC_16_IBM_3740
    CRC_16_IBM_SDLC CRC_16_ISO_IEC_14443_3_A CRC_16_KERMIT CRC_16_LJ1200 CRC_16_M17
    CRC_16_MAXIM_DOW CRC_16_MCRF4XX CRC_16_MODBUS CRC_16_NRSC_5 CRC_16_OPENSAFETY_A
    CRC_16_OPENSAFETY_B CRC_16_PROFIBUS CRC_16_RIELLO CRC_16_SPI_FUJITSU CRC_16_T10_DIF
    CRC_16_TELEDISK CRC_16_TMS37157 CRC_16_UMTS CRC_16_USB CRC_16_XMODEM CRC_17_CAN_FD
    CRC_21_CAN_FD CRC_24_BLE CRC_24_FLEXRAY_A CRC_24_FLEXRAY_B CRC_24_INTERLAKEN CRC_24_LTE_A
    CRC_24_LTE_B CRC_24_OPENPGP CRC_24_OS_9 CRC_30_CDMA CRC_31_PHILIPS CRC_32_AIXM CRC_32_AUTOSAR
    CRC_32_BASE91_D CRC_32_BZIP2 CRC_32_CD_ROM_EDC CRC_32_CKSUM CRC_32_ISCSI CRC_32_ISO_HDLC
    CRC_32_JAMCRC CRC_32_MEF CRC_32_MPEG_2 CRC_32_XFER CRC_40_GSM CRC_64_ECMA_182 CRC_64_GO_ISO
    CRC_64_MS CRC_64_NVME CRC_64_REDIS CRC_64_WE CRC_64_XZ CRC_82_DARC
};

/// Short names in books and libraries, each with the entry that it usually means.
const ALIASES: [(&str, &str); 10] = [
    ("CRC-8", "CRC-8/SMBUS"),
    ("CRC-12", "CRC-12/DECT"),
    ("CRC-16", "CRC-16/ARC"),
    ("CRC-CCITT", "CRC-16/KERMIT"),
    ("CRC-16/CCITT", "CRC-16/KERMIT"),
    ("CRC-16/CCITT-FALSE", "CRC-16/IBM-3740"),
    ("CRC-16/X-25", "CRC-16/IBM-SDLC"),
    ("CRC-32", "CRC-32/ISO-HDLC"),
    ("CRC-32C", "CRC-32/ISCSI"),
    ("CRC-64", "CRC-64/ECMA-182"),
];

/// Case and punctuation do not matter.
fn is_same_name(a: &str, b: &str) -> bool {
    let letters = |name: &str| name.replace(|c: char| !c.is_alphanumeric(), "");
    letters(a).eq_ignore_ascii_case(&letters(b))
}

impl Entry {
    pub fn named(name: &str) -> Option<&'static Self> {
        CATALOGUE
            .iter()
            .find(|entry| is_same_name(entry.identifier, name))
    }

    pub fn by_alias(name: &str) -> Option<&'static Self> {
        let (_, full) = ALIASES
            .iter()
            .find(|(alias, _)| is_same_name(alias, name))?;
        Self::named(full)
    }

    /// An entry of a whole number of bytes whose generator is these bits after its top term.
    pub fn with_lower_terms(bits: &Bits) -> Option<&'static Self> {
        let width = bits.len().next_multiple_of(8);
        let is_same = |entry: &&Self| {
            usize::from(entry.width) == width
                && Bits::of_number(entry.numbers[0], width) == bits.widened(width)
        };
        CATALOGUE.iter().find(is_same)
    }

    /// The whole generator, as the number whose bits are its coefficients.
    pub fn generator_number(&self) -> u128 {
        1 << self.width | self.numbers[0]
    }

    /// An entry whose generator tables write as this number of so many hex digits. One that has a
    /// short name is preferred.
    pub fn with_constant(number: u128, digits: usize) -> Option<(&'static Self, Constant)> {
        let well_known = ALIASES.iter().filter_map(|(_, name)| Self::named(name));
        let entries = well_known.chain(CATALOGUE);
        let mut entries = entries
            .filter(|entry| usize::from(entry.width).div_ceil(4) == digits && entry.width >= 8);
        let plain = entries.clone().find(|entry| entry.numbers[0] == number);
        let plain = plain.map(|entry| (entry, Constant::WithoutTopTerm));
        plain.or_else(|| {
            let entry = entries.find(|entry| entry.generator_number() >> 1 == number)?;
            Some((entry, Constant::Koopman))
        })
    }

    /// Such as CRC-32/ISO-HDLC.
    pub fn name(&self) -> String {
        self.identifier
            .replacen('_', "-", 1)
            .replacen('_', "/", 1)
            .replace('_', "-")
    }

    pub fn model(&self) -> Model {
        let [lower, initial, mask] = self
            .numbers
            .map(|number| Bits::of_number(number, self.width.into()));
        Model {
            generator: lower.with_top_term(),
            initial,
            mask,
            reflects_input: self.reflects_input,
            reflects_output: self.reflects_output,
        }
    }
}
